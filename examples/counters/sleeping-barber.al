// Sleeping barber
// Many customers, and one in the chair.
module main()
  parameterized integer seats;
  integer queue;
  enumerated barber {asleep, ready,
    cutting, done};
  restrict: seats >= 1;
  initial: queue = 0 and barber = asleep;

  module Customer()
    enumerated place {street, bench,
      chair};
    initial: place = street;
    arrive: place = street
      and queue < seats and place' = bench
      and queue' = queue + 1;
    sit: place = bench and barber = ready
      and place' = chair
      and barber' = cutting
      and queue' = queue - 1;
    pay: place = chair and barber = done
      and place' = street
      and barber' = asleep;
    Customer: arrive | sit | pay;
  endmodule

  wake: barber = asleep and queue > 0
    and barber' = ready;
  cut: barber = cutting
    and barber' = done;
  main: wake | cut | Customer()*;

  spec: AG(#Customer(place = chair) <= 1);
  spec:
    AG(#Customer(place = bench) <= seats);
  spec: AG(barber = ready
    => #Customer(place = bench) > 0);
  spec: AG(barber = asleep => queue = 0);
endmodule
