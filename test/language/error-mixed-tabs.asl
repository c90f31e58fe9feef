if TRUE then
	x = 1;
    x = 2;
