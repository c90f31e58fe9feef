integer element1 = 1;
x = elemnet1 + 1;
