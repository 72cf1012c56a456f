package elsat.owlapi;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLObjectProperty;

/** Numbers the entities and literals that a session has been sent. The numbers are "handles". */
final class Glossary {
  private final Map<OWLObject, Integer> handles = new HashMap<>();
  private final List<OWLObject> objects = new ArrayList<>();

  /** Null for one that is new. */
  Integer handleOf(OWLObject object) {
    return handles.get(object);
  }

  void add(OWLObject object) {
    handles.put(object, objects.size());
    objects.add(object);
  }

  /** Sends the objects in one batch, and gives the ids of their terms. */
  int[] send(long session, Collection<? extends OWLObject> batch) {
    int known = objects.size();
    boolean sent = false;
    try {
      Encoder encoder = new Encoder(this);
      batch.forEach(encoder::write);
      int[] terms = Native.read(session, encoder.code(), encoder.texts(), known);
      sent = true;
      return terms;
    } finally {
      while (!sent && objects.size() > known) {
        handles.remove(objects.remove(objects.size() - 1));
      }
    }
  }

  int send(long session, OWLObject object) {
    return send(session, List.of(object))[0];
  }

  <T> Set<T> objects(int[] answer, Class<T> type) {
    return objects(answer, 0, answer.length, type);
  }

  private <T> Set<T> objects(int[] answer, int from, int to, Class<T> type) {
    Set<T> found = new HashSet<>();
    for (int at = from; at < to; at++) {
      int handle = answer[at];
      found.add(type.cast(handle >= 0 ? objects.get(handle)
          : ((OWLObjectProperty) objects.get(~handle)).getInverseProperty()));
    }
    return found;
  }

  /** The members of each node. */
  <T> List<Set<T>> nodes(int[] answer, Class<T> type) {
    List<Set<T>> nodes = new ArrayList<>();
    for (int at = 0; at < answer.length; at += 1 + answer[at]) {
      nodes.add(objects(answer, at + 1, at + 1 + answer[at], type));
    }
    return nodes;
  }
}
