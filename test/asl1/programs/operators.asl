func Loud(value : boolean) => boolean
begin
    print "(evaluated) ";
    return value;
end;

func main() => integer
begin
    println 12 DIV 4, " ", -7 DIVRM 2, " ", -7 MOD 2;              //> 3 -4 1
    println -2^2, " ", 1 + 2 * 3^2, " ", 1 << 3 + 1;               //> 4 19 9
    println 2^70, " ", -5 >> 1;                                    //> 1180591620717411303424 -3
    println 1_000 + 0x1_f;                                         //> 1031
    println 0.75, " ", 1.5 * 2, " ", -1.0 / 3.0, " ", 2.0^-2;      //> 3/4 3 -1/3 1/4
    println '10' :: '0 1' :: '1', " ", '1100' XOR '1010';          //> 0x13 0x6
    println NOT '0000 0000 1', " ", '11' + 2, " ", '';             //> 0x1fe 0x1 0x
    println FALSE ==> Loud(FALSE), " ", TRUE <=> FALSE;            //> TRUE FALSE
    println TRUE ==> Loud(FALSE);                                  //> (evaluated) FALSE
    println "n = " ++ 3 ++ '11' ++ TRUE ++ " \"q\"\\";             //> n = 30x3TRUE "q"\
    println if FALSE then 1 else if TRUE then 2 else 3;            //> 2
    println 1 + 2 as {3}, " ", '0110' as bits(4)[2];               //> 3 0x1
    println ARBITRARY : integer{4..9}, " ", ARBITRARY : boolean;   //> 4 FALSE
    return 0;
end;
