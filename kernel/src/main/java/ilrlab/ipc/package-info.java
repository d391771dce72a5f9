/**
 * ZeroMQ's {@code ipc} transport on the JDK's Unix domain sockets. JeroMQ 0.6 only imitates it with TCP ports, which no
 * other ZeroMQ can reach and no file permission guards.
 */
package ilrlab.ipc;
