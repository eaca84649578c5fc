// A counter that runs away
// No lasso, and still AF c < 0 fails.
module main()
  integer c;
  initial: c = 0;
  main: c' = c + 1;

  spec: AG(c >= 0);
  spec: AF(c < 0);
  spec: AG(EF(c > 1000));
endmodule
