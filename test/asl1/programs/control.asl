func Classify(n : integer) => string
begin
    case n of
        when <= -1 => return "negative";
        when 0, 1 => return "small";
        when 2..9 where IsEven(n) => return "even";
        when !{100} => return "other";
        otherwise => return "hundred";
    end;
end;

func Countdown(n : integer) => integer recurselimit 4
begin
    return if n == 0 then 0 else 1 + Countdown(n - 1);
end;

func main() => integer
begin
    println Classify(-4), Classify(1), Classify(4);                //> negativesmalleven
    println Classify(5), Classify(100);                            //> otherhundred
    println '101' == '1x1', '101' != '1(1)1', 7 IN {>= 7};         //> TRUEFALSETRUE
    println 2.5 IN {1.0..3.0}, 3 IN !{-}, '00' IN {'1x', '01'};    //> TRUEFALSEFALSE

    for i = 3 downto 1 looplimit 3 do print i; end;
    for i = 1 to 0 do unreachable; end;
    var n : integer = 0;
    while n < 2 looplimit 2 do n = n + 1; end;
    repeat n = n * 3; until n > 10 looplimit 2;
    println " ", n;                                                //> 321 18

    if n < 0 then pass; elsif n == 18 then println "yes"; else unreachable; end;  //> yes
    /* The limit counts calls in progress, not calls made. */
    println Countdown(3), Countdown(3);                            //> 33
    return 0;
end;
