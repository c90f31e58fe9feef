type Overflow of exception {by : integer};
type Empty of exception {-};

noreturn func Spill(by : integer)
begin
    throw Overflow {by = by};
end;

func Guarded(n : integer) => integer
begin
    try
        if n == 0 then throw Empty {-}; end;
        if n > 3 then Spill(n - 3); end;
        return n;
    catch
        when e : Overflow => return -e.by;
    end;
end;

func main() => integer
begin
    println Guarded(2), Guarded(5);                                //> 2-2
    try
        try - = Guarded(0); catch when e : Empty => print "inner "; throw e; end;
    catch
        when Overflow => println "wrong";
        otherwise => println "outer";                              //> inner outer
    end;
    return 0;
end;
