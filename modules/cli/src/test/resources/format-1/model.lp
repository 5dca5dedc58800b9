Maximize
 obj: 3 x + 5 y
Subject To
 labour: 3 x + 2 y <= 18
Bounds
 x <= 4
 y <= 6
Generals
 y
End
