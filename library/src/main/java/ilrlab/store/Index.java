package ilrlab.store;

import java.util.Arrays;

/** From a key to the places that may hold its records. It keeps only a key's hash, and so takes 16 to 32 bytes a record. */
final class Index {
    private static final long[] NOWHERE = {};

    private int[] hashes = new int[1024];

    /** 0 marks a free slot. */
    private long[] places = new long[hashes.length];

    private int count;

    /** A place is more than 0. */
    void add(String key, long place) {
        if (4L * ++count > 3L * places.length) {
            int[] oldHashes = hashes;
            long[] oldPlaces = places;
            hashes = new int[2 * oldHashes.length];
            places = new long[hashes.length];
            for (int slot = 0; slot < oldPlaces.length; slot++) {
                if (oldPlaces[slot] != 0) {
                    put(oldHashes[slot], oldPlaces[slot]);
                }
            }
        }
        put(key.hashCode(), place);
    }

    private void put(int hash, long place) {
        int slot = wrapped(hash);
        while (places[slot] != 0) {
            slot = wrapped(slot + 1);
        }
        hashes[slot] = hash;
        places[slot] = place;
    }

    /** In rising order. */
    long[] places(String key) {
        int hash = key.hashCode();
        long[] found = NOWHERE;
        for (int slot = wrapped(hash); places[slot] != 0; slot = wrapped(slot + 1)) {
            if (hashes[slot] == hash) {
                found = Arrays.copyOf(found, found.length + 1);
                found[found.length - 1] = places[slot];
            }
        }
        Arrays.sort(found);
        return found;
    }

    private int wrapped(int slot) {
        return slot & (places.length - 1);
    }
}
