// The launcher runs this once, and archives the classes that it loads so that later starts need not.
1 + 1

double half(double value) { return value / 2; }
var r = %solve "exp(x) - 2" --method ilr,auto
%solve "exp(x) - 2" --json
for (double value : List.of(1.0, 2.0)) System.out.println(half(value) + r.residual());

try (var context = new org.zeromq.ZContext()) {
    var server = context.createSocket(org.zeromq.SocketType.ROUTER);
    server.bind("inproc://training");
    var client = context.createSocket(org.zeromq.SocketType.DEALER);
    client.connect("inproc://training");
    client.send("a");
    server.recv();
}
