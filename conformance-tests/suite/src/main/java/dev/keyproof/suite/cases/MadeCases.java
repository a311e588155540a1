package dev.keyproof.suite.cases;

import java.util.List;
import java.util.Map;

/** Cases that are made when they are needed, in place of being stored. Any thread may ask. */
public interface MadeCases {
    List<Listing> listings();

    Case get(String id);

    /** The files of its input, by their paths below {@code fixtures}. */
    Map<String, byte[]> inputs(String id);

    Golden golden(String id);
}
