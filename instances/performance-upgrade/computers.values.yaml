# Values for `sweep --vary systems=@FILE`: each computer of computers.yaml, on offer alone.
- - name: low
    price: 700
    initialPerformance: 60
    components:
      - {name: CPU, decayRate: 0.65, price: 120}
      - {name: GPU, decayRate: 0.45, price: 115}
      - {name: HDD, decayRate: 0.43, price: 40}
      - {name: rest, decayRate: 0.01}
- - name: medium
    price: 1095
    initialPerformance: 80
    components:
      - {name: CPU, decayRate: 0.72, price: 170}
      - {name: GPU, decayRate: 0.45, price: 155}
      - {name: HDD, decayRate: 0.14, price: 55}
      - {name: rest, decayRate: 0.02}
- - name: high
    price: 1500
    initialPerformance: 100
    components:
      - {name: CPU, decayRate: 0.65, price: 240}
      - {name: GPU, decayRate: 0.67, price: 200}
      - {name: HDD, decayRate: 0.44, price: 90}
      - {name: rest, decayRate: 0.03}
