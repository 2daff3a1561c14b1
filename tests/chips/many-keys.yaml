# A made-up I²C chip with as many keys as the format allows, on scan lines that count from 0.
extends: xy1650.yaml
keys:
  bytes: 8
  codes: null
  bits:
    K1: { KS0: 0.0, KS1: 1.0, KS2: 2.0, KS3: 3.0, KS4: 4.0, KS5: 5.0, KS6: 6.0, KS7: 7.0 }
    K2: { KS0: 0.1, KS1: 1.1, KS2: 2.1, KS3: 3.1, KS4: 4.1, KS5: 5.1, KS6: 6.1, KS7: 7.1 }
    K3: { KS0: 0.2, KS1: 1.2, KS2: 2.2, KS3: 3.2, KS4: 4.2, KS5: 5.2, KS6: 6.2, KS7: 7.2 }
    K4: { KS0: 0.3, KS1: 1.3, KS2: 2.3, KS3: 3.3, KS4: 4.3, KS5: 5.3, KS6: 6.3, KS7: 7.3 }
    K5: { KS0: 0.4, KS1: 1.4, KS2: 2.4, KS3: 3.4, KS4: 4.4, KS5: 5.4, KS6: 6.4, KS7: 7.4 }
    K6: { KS0: 0.5, KS1: 1.5, KS2: 2.5, KS3: 3.5, KS4: 4.5, KS5: 5.5, KS6: 6.5, KS7: 7.5 }
    K7: { KS0: 0.6, KS1: 1.6, KS2: 2.6, KS3: 3.6, KS4: 4.6, KS5: 5.6, KS6: 6.6, KS7: 7.6 }
    K8: { KS0: 0.7, KS1: 1.7, KS2: 2.7, KS3: 3.7, KS4: 4.7, KS5: 5.7, KS6: 6.7, KS7: 7.7 }
pins: [DIG1-3, A-G, DP, K1-8, KS0-7]
