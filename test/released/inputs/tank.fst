model tank {
  var level, pumped, spare;
  states filling, full;
  transition pump := { from := filling; to := filling; guard := level < 6; action := level' = level + 2, pumped' = pumped + 1; };
  transition close := { from := filling; to := full; guard := level >= 6; action := spare' = spare + 1; };
}
strategy s {
  Region init := {state = filling && level = 0 && pumped = 0 && spare = 0};
  Region reach := post*(init, {pump, close});
  boolean safe := isEmpty(reach && {level > 7});
  boolean open := isEmpty(reach && {state = full});
}
