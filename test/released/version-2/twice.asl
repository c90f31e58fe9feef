// @imported 23902aa36554bedd
// @title TWICE
__instruction twice
    __encoding twice
        // @mnemonic TWICE
        __instruction_set A64
        __field Rd 0 +: 5
        __field Rn 0 +: 5
        // @nolayout
        __guard TRUE
        __decode
            integer d = UInt(Rd);
            integer n = UInt(Rn);

    __execute
        // @mend #d1f4b328 this line is cut off
        X[d, 64] = X[n, 64] + X[n,
