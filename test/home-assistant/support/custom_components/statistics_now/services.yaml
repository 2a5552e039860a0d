compile:
