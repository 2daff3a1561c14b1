# Fits any chip, so that no mode has to be named.
icons:
