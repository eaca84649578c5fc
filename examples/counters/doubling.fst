// Doubling: a loop with no closure
// Acceleration says why it fails. Widening copes.
model doubling {
  var x, steps;
  states q;
  transition double := {
    from := q; to := q;
    guard := true;
    action := x' = 2x, steps' = steps + 1;
  };
}
strategy s {
  Region init := {x = 1 && steps = 0};
  Region bad := {x < 1};
}
