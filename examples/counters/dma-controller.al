// A controller with a datapath
// Try polyhedra, then automata.
module main()
  parameterized integer length;
  enumerated phase {idle, fetching,
    storing, done};
  integer address, left;
  restrict: length >= 0;
  initial: phase = idle and address = 0
    and left = length;

  module Controller()
    start: phase = idle
      and phase' = fetching;
    fetch: phase = fetching and left > 0
      and phase' = storing;
    store: phase = storing
      and phase' = fetching;
    finish: phase = fetching and left <= 0
      and phase' = done;
    Controller: start | fetch | store
      | finish;
  endmodule

  // It stands still unless storing.
  module Datapath()
    word: phase = storing
      and address' = address + 4
      and left' = left - 4;
    burst: phase = storing and left > 4
      and address' = address + 8
      and left' = left - 8;
    Datapath: word | burst;
  endmodule

  main: Controller() & Datapath();

  spec: AG(address + left = length);
  spec: AG(phase = done
    => address >= length
    and address < length + 4);
  spec: AG(address != 4002);
  spec: AG(address <= length);
endmodule
