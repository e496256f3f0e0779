package org.pymemtck.adapter.doctor;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;

/**
 * One way in which an adapter breaks the contract.
 *
 * @param text what it did and what it should do, on one line or more
 * @param exchange the last requests and replies that show it, if the text does not
 */
@API(status = INTERNAL)
public record Mistake(Topic topic, String text, List<String> exchange) {}
