OPENQASM 3;
qubit[2] q;
bit[2] mask = "01";
bit[3] a;
bit[2] idle;
bit b = measure q[0];
a[1] = measure q[1];
