integer x = 1
integer y = 2;
