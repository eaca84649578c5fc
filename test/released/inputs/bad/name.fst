model debt {
  var cash, days;
  states q;
  transition spend := { from := q; to := q; guard := true; action := cash' = cash - 1, days' = days + 1; };
}
strategy s {
  Region init := {state = q && cash = 2 && days = 0};
  Region bad := {weeks > 2};
}
