// Readers and writers
// Safe for any number, but not fair.
module main()
  integer readers;
  boolean busy;
  initial: readers = 0 and !busy;

  module Reader()
    boolean reading;
    initial: !reading;
    enter: !reading and !busy and reading'
      and readers' = readers + 1;
    leave: reading and !reading'
      and readers' = readers - 1;
    Reader: enter | leave;
  endmodule

  module Writer()
    boolean writing;
    initial: !writing;
    enter: !writing and !busy
      and readers = 0 and writing'
      and busy';
    leave: writing and !writing'
      and !busy';
    Writer: enter | leave;
  endmodule

  // * is any number, and # counts them.
  main: Reader()* | Writer()*;

  spec: AG(busy => readers = 0);
  spec: AG(#Writer(writing) <= 1);
  spec: AG(EF(busy));
  spec: AG(AF(busy));
endmodule
