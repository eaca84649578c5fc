// MESI, for any number of caches
// A modified line is in no other cache.
module main()
  module Cache()
    enumerated line {modified, exclusive,
      shared, invalid};
    initial: line = invalid;

    // others(…): how the rest react.
    readAlone: line = invalid
      and line' = exclusive
      and others(line = invalid);
    readMiss: line = invalid
      and #Cache(line != invalid) > 0
      and line' = shared
      and others(
      line = invalid and line' = invalid or
      line != invalid and line' = shared);
    writeQuietly: line = exclusive
      and line' = modified;
    write: (line = shared or line = invalid)
      and line' = modified
      and others(line' = invalid);
    evict: line != invalid
      and line' = invalid;
    Cache: readAlone | readMiss
      | writeQuietly | write | evict;
  endmodule

  main: Cache()*;

  spec: AG(#Cache(line = modified)
    + #Cache(line = exclusive) <= 1);
  spec: AG(#Cache(line = modified) > 0
    => #Cache(line = shared) = 0);
  spec: AG(EF(#Cache(line = invalid)
    = #Cache));
  spec: AG(#Cache(line = shared) <= 3);
endmodule
