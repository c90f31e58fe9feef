type __Exception is (integer code)

Fail(integer code)
    __Exception error;
    error.code = code;
    throw error;

integer seen = 0;
try
    Fail(7);
    seen = 1;
catch error
    when error.code == 3
        seen = 3;
    otherwise
        seen = error.code;
