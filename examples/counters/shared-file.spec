# A shared file, as a net with a transfer
# A writer sends all readers away at once.
vars idle reading writing free
rules
  # Start to read, and stop.
  idle >= 1, free >= 1 ->
    idle' = idle - 1,
    reading' = reading + 1;
  reading >= 1 ->
    reading' = reading - 1,
    idle' = idle + 1;
  # Start to write: no reader stays.
  idle >= 1, free >= 1 ->
    idle' = idle + reading - 1,
    reading' = 0,
    free' = free - 1,
    writing' = writing + 1;
  writing >= 1 ->
    writing' = writing - 1,
    free' = free + 1, idle' = idle + 1;
init
  idle >= 1, reading = 0,
  writing = 0, free = 1
target
  reading >= 1, writing >= 1
  writing >= 2
invariants
  writing = 1, free = 1
