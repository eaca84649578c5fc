# A workshop whose store overflows
# Coverability finds how many parts it takes.
vars parts made bench busy
rules
  parts >= 2, bench >= 1 ->
    parts' = parts - 2, bench' = bench - 1,
    busy' = busy + 1;
  busy >= 1 ->
    busy' = busy - 1, bench' = bench + 1,
    made' = made + 1;
init
  parts >= 0, made = 0, bench = 1, busy = 0
target
  made >= 5
