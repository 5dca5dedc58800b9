kind: component-replacement
name: Compressor
description: >-
  Three parts that fail with age, and a stop each quarter at which any may be replaced. Times are in
  months. The costs are made up, and the records were drawn from Weibull distributions.
periodLength: 3
wearLimit: 10
setupCost: 600
downtimeCost: 2500
components:
  - name: bearing
    price: 900
    limitCost: 1500
    lifetime: {distribution: weibull, fitTo: {file: compressor-failures.csv, where: {part: bearing}}}
  - name: seal
    price: 250
    limitCost: 300
    lifetime: {distribution: weibull, fitTo: {file: compressor-failures.csv, where: {part: seal}}}
  - name: valve
    price: 500
    limitCost: 400
    lifetime: {distribution: weibull, fitTo: {file: compressor-failures.csv, where: {part: valve}}}
