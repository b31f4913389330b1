package io.github.moeadray.core.file;

import io.github.moeadray.Problem;
import io.github.moeadray.Problem.Variable;
import io.github.moeadray.Variables;
import io.github.moeadray.core.problem.Design;
import io.github.moeadray.core.problem.VariableSpec;
import io.github.moeadray.core.problem.kind.Field;
import io.github.moeadray.core.problem.kind.ItemList;
import io.github.moeadray.core.problem.kind.Structure;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Writes a problem's variables and their values as JSON, with each structure as one. */
final class JsonFields {
  private final JsonWriter json;
  private final List<Variable> variables;
  private final List<Field> fields;

  JsonFields(JsonWriter json, Problem problem) {
    this.json = json;
    variables = problem.variables();
    fields = Field.of(problem);
  }

  /** Writes an object that describes each. */
  void declare() throws IOException {
    for (Field field : fields) {
      json.newLine().beginObject().name("name").value(field.name());
      Structure structure = field.structure();
      if (structure != null) {
        declare(structure);
      } else {
        declare(field.variable());
      }
      Map<String, List<String>> conditions = field.variable().conditions();
      if (!conditions.isEmpty()) {
        json.name("onlyWhen").beginObject();
        for (Map.Entry<String, List<String>> condition : conditions.entrySet()) {
          json.name(condition.getKey()).values(condition.getValue());
        }
        json.endObject();
      }
      json.endObject();
    }
  }

  private void declare(Variable variable) throws IOException {
    json.name("type").value(variable.type().name());
    if (VariableSpec.isNumeric(variable)) {
      json.name("lower").value(variable.lower()).name("upper").value(variable.upper());
    } else if (variable.type() == Variable.Type.CHOICE) {
      json.name("labels").values(variable.labels());
    }
    if (variable.step() > 0) {
      json.name("step").value(variable.step());
    }
  }

  private void declare(Structure structure) throws IOException {
    json.name("type").value(structure.type().name()).name("size").value(structure.size());
    if (!structure.items().areNumbered()) {
      json.name("labels").values(structure.labels());
    }
    json.name("least").value(structure.least()).name("most").value(structure.most());
    if (!(structure instanceof ItemList)) {
      int first = structure.firstIndex();
      List<Variable> shares = variables.subList(first, first + structure.size());
      json.name("total").value(structure.total());
      json.name("lower").values(shares.stream().mapToDouble(Variable::lower).toArray());
      json.name("upper").values(shares.stream().mapToDouble(Variable::upper).toArray());
    }
  }

  /** Writes a member for each, into an object that is open. */
  void write(Variables design) throws IOException {
    double[] numbers = design.toArray();
    for (Field field : fields) {
      json.name(field.name());
      Structure structure = field.structure();
      if (!design.isActive(field.index())) {
        json.nullValue();
      } else if (structure instanceof ItemList list) {
        write(list, list.listed(list.valuesIn(numbers)));
      } else if (structure != null) {
        json.values(structure.valuesIn(numbers));
      } else {
        write(field, design, numbers[field.index()]);
      }
    }
  }

  private void write(ItemList list, int[] listed) throws IOException {
    json.beginArray();
    for (int item : listed) {
      if (list.items().areNumbered()) {
        json.value(item);
      } else {
        json.value(list.labels().get(item));
      }
    }
    json.endArray();
  }

  private void write(Field field, Variables design, double number) throws IOException {
    Variable variable = field.variable();
    switch (variable.type()) {
      case REAL, LOG_REAL, INTEGER, LOG_INTEGER -> {
        if (VariableSpec.isWhole(variable)) {
          json.value((long) number);
        } else {
          json.value(number);
        }
      }
      case BOOLEAN -> json.value(number != 0);
      case CUSTOM -> json.value(Design.customOf(design, field.index()).text());
      case CHOICE -> json.value(variable.labels().get((int) number));
    }
  }
}
