// A reservoir that overflows, late
// The long counterexample is folded.
model reservoir {
  var level, hours;
  states dry, rain, storm;
  transition clouds := {
    from := dry; to := rain;
    guard := true;
    action := ;
  };
  transition drip := {
    from := rain; to := rain;
    guard := level < 80;
    action := level' = level + 2,
              hours' = hours + 1;
  };
  transition thunder := {
    from := rain; to := storm;
    guard := level >= 80;
    action := ;
  };
  transition pour := {
    from := storm; to := storm;
    guard := hours < 47;
    action := level' = level + 3,
              hours' = hours + 1;
  };
}
strategy s {
  Region init :=
    {state = dry && level = 0 && hours = 0};
  Region bad := {level > 100};
}
