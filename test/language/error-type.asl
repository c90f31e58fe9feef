x = '10' + TRUE;
