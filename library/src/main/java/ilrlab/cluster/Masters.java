package ilrlab.cluster;

import ilrlab.text.InputException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.channels.SocketChannel;
import java.nio.channels.UnresolvedAddressException;
import java.util.Locale;

/** Knocks at a standalone master before Spark is started, which would try for a minute. */
final class Masters {
    private static final int CONNECT_MILLIS = 5000;

    private Masters() {}

    static void checkReachable(Cluster cluster) {
        String reason = "";
        for (String address : cluster.addresses()) {
            int colon = address.lastIndexOf(':');
            try (SocketChannel channel = SocketChannel.open()) {
                channel.socket()
                        .connect(
                                new InetSocketAddress(
                                        address.substring(0, colon), Integer.parseInt(address.substring(colon + 1))),
                                CONNECT_MILLIS);
                return;
            } catch (UnknownHostException | UnresolvedAddressException e) {
                reason = "no host has that name";
            } catch (IOException | IllegalArgumentException e) {
                reason = String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT);
            }
        }
        if (!reason.isEmpty()) {
            throw new InputException("The master " + cluster + " cannot be reached: " + reason
                    + ". Check that it runs, and take its spark:// address from the top of its web page.");
        }
    }
}
