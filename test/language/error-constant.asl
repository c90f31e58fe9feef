constant integer limit = 4;
limit = 5;
