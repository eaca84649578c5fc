// Bakery
// Numbers grow, yet all are served.
module main()
  integer a, b;
  restrict: a >= 0 and b >= 0;
  initial: a = 0 and b = 0;

  module Customer(mine, other)
    enumerated pc {away, waiting, served};
    initial: pc = away;
    draw: pc = away and pc' = waiting
      and mine' = other + 1;
    enter: pc = waiting and (other = 0
      or mine < other) and pc' = served;
    leave: pc = served and pc' = away
      and mine' = 0;
    Customer: draw | enter | leave;
  endmodule

  main: Customer(a, b) | Customer(b, a);

  spec: AG(!(Customer[1].pc = served
    and Customer[2].pc = served));
  spec: AG(Customer[1].pc = waiting
    => AF(Customer[1].pc = served));
  spec: AG(a <= 5);
endmodule
