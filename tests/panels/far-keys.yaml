keys: { first: K1/KS0, last: K8/KS7 }
