integer taken = 0;
if FALSE then taken = 1; taken = 2;     // both belong to the if
if FALSE then taken = 3; else taken = taken + 10;
if FALSE then
    taken = 4;
else if (TRUE &&
  FALSE) then
    taken = 5;
elsif TRUE
    && TRUE then
    taken = taken /* a /* nested */ comment */ +
100;

integer sum = 0;
for i = 3 downto 0
    case i of
        when 0 sum = sum + 1; sum = sum * 2;
        when 1, 2
            if i == 1 then
                sum = sum + 10;
        otherwise // nothing
while sum < 100 do
    sum = sum * 2;
repeat
    sum = sum + 1;
until sum MOD 5 == 0;
