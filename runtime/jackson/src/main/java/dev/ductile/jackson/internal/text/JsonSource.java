package dev.ductile.jackson.internal.text;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;

/** JSON that can be parsed more than once. */
public interface JsonSource {
  JsonParser parser(ObjectMapper mapper) throws IOException;
}
