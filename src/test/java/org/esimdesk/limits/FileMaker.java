package org.esimdesk.limits;

import java.io.IOException;
import java.nio.file.Path;

@FunctionalInterface
interface FileMaker {
    Path write(Path file) throws IOException;
}
