// Two strides: diverge, widen, accelerate
// Press →. Which one ends, and is exact?
model strides {
  var x, y;
  states q;
  transition long := {
    from := q; to := q;
    guard := true;
    action := x' = x + 3, y' = y + 1;
  };
  transition short := {
    from := q; to := q;
    guard := true;
    action := x' = x + 1, y' = y + 1;
  };
}
strategy s {
  Region init := {x = 0 && y = 0};
  Region bad := {y > x + 4};
}
