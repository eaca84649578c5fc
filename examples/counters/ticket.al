// Ticket lock
// Iteration never ends; widening does.
module main()
  integer issued, serving;
  initial: issued = 0 and serving = 0;

  module Thread()
    enumerated pc {idle, waiting,
      critical};
    integer ticket;
    initial: pc = idle and ticket = 0;
    take: pc = idle and pc' = waiting
      and ticket' = issued
      and issued' = issued + 1;
    enter: pc = waiting
      and ticket = serving
      and pc' = critical;
    leave: pc = critical and pc' = idle
      and serving' = serving + 1;
    Thread: take | enter | leave;
  endmodule

  main: Thread() | Thread();

  spec: AG(!(Thread[1].pc = critical
    and Thread[2].pc = critical));
  spec: AG(issued - serving <= 2);
  spec: AG(Thread[1].pc = waiting
    => AF(Thread[1].pc = critical));
endmodule
