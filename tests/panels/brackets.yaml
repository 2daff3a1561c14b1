extends: Dm8ba10
font: { "[": a2 j m d2, "]": a1 j m d1 }
