integer x;
if FALSE then x = 1;
y = x + 1;
