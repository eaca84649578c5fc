// A ferry: a cycle of two transitions
// In Steps, acceleration must try longer cycles.
model ferry {
  var trips, cars;
  states west, east;
  transition cross := {
    from := west; to := east;
    guard := true;
    action := cars' = cars + 3;
  };
  transition back := {
    from := east; to := west;
    guard := true;
    action := trips' = trips + 1;
  };
}
strategy s {
  Transitions all := {cross, back};
  Region start :=
    {state = west && trips = 0 && cars = 0};
  Region reach := post*(start, all);
  if (subSet(reach, {cars >= 3trips}))
    then print("no trip is empty");
    else print("a trip was empty");
  endif
  boolean never := isEmpty(reach && {cars = 100});
  boolean late := isEmpty(reach && {cars = 300});
}
