package org.esimdesk.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;

/** A case or a register entry. Its path is that of its page, and of its API below {@code /api/v1}. */
public record ApiRecord(String resource, String id) {
    public static ApiRecord create(Member maker, String resource, Map<String, Object> input) {
        return new ApiRecord(
                resource, maker.api().post("/" + resource, input).expect(201).id());
    }

    /** The record whose page this is. */
    public static ApiRecord of(WebPage page) {
        String[] parts = page.expect(200).path().split("/", -1);
        assertThat(parts).as(page.path()).hasSize(3).doesNotContain("new", "received");
        return new ApiRecord(parts[1], parts[2]);
    }

    public String path() {
        return "/" + resource + "/" + id;
    }

    public Reply seenBy(Member reader) {
        return reader.api().get(path()).expect(200);
    }

    /** @param fields names and values in turn */
    public Reply attempt(Member actor, String action, Object... fields) {
        return actor.api().post(path() + "/" + action, Samples.fields(fields));
    }

    /** An attempt that must succeed. */
    public Reply act(Member actor, String action, Object... fields) {
        return attempt(actor, action, fields).expect(200);
    }

    /** Each open duty, as in {@code NOR acknowledge}. */
    public List<String> duties(Member reader) {
        return seenBy(reader)
                .json()
                .path("duties")
                .valueStream()
                .map(duty -> duty.path("party").asString() + " "
                        + duty.path("action").asString())
                .toList();
    }

    /** Each role of each party, as in {@code NOR notifying}. */
    public List<String> roles(Member reader) {
        return seenBy(reader)
                .json()
                .path("parties")
                .valueStream()
                .flatMap(party -> party.path("roles")
                        .valueStream()
                        .map(role -> party.path("party").asString() + " " + role.asString()))
                .toList();
    }

    public List<String> events(Member reader) {
        return reader.api().get(path() + "/events?limit=200").expect(200).each("/items", "/type");
    }

    /** Checks that, among these members, the record and its history exist for those who should see it and no others. */
    public void expectSeenOnlyBy(List<Member> among, Member... readers) {
        for (Member member : among) {
            boolean sees = List.of(readers).contains(member);
            assertThat(List.of(
                            member.api().get(path()).status(),
                            member.api().get(path() + "/events").status()))
                    .as("%s for %s", resource, member.actor().party())
                    .containsOnly(sees ? 200 : 404);
        }
    }
}
