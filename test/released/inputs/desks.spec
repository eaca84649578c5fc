vars queue served clerk
rules
  queue >= 1, clerk >= 1 -> queue' = queue - 1, clerk' = clerk - 1, served' = served + 1;
  served >= 1 -> served' = served - 1, clerk' = clerk + 1;
init queue >= 1, served = 0, clerk = 2
target served >= 3
