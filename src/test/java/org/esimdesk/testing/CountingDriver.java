package org.esimdesk.testing;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Properties;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** A JDBC driver that hands everything to the real one, and keeps the statements that web requests run. A batch is one. */
public final class CountingDriver extends org.h2.Driver {
    /** The setting that has a portal use it, on either database. */
    public static final String SETTING = "--spring.datasource.driver-class-name=" + CountingDriver.class.getName();

    private static final Queue<String> RUN = new ConcurrentLinkedQueue<>();

    /** What the portal's request threads run while this work waits for its answers. */
    public static List<String> statementsOf(Runnable requests) {
        RUN.clear();
        requests.run();
        return List.copyOf(RUN);
    }

    @Override
    public boolean acceptsURL(String url) {
        return true;
    }

    @Override
    public Connection connect(String url, Properties settings) throws SQLException {
        return counting(Connection.class, DriverManager.getConnection(url, settings), "");
    }

    private static <T> T counting(Class<T> type, Object real, String sql) {
        return type.cast(Proxy.newProxyInstance(
                CountingDriver.class.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    String text = arguments != null && arguments[0] instanceof String given ? given : sql;
                    if (method.getName().startsWith("execute")
                            && Thread.currentThread().getName().startsWith("http-")) {
                        RUN.add(text);
                    }
                    try {
                        Object result = method.invoke(real, arguments);
                        return Statement.class.isAssignableFrom(method.getReturnType())
                                ? counting(method.getReturnType(), result, text)
                                : result;
                    } catch (InvocationTargetException failure) {
                        throw failure.getCause();
                    }
                }));
    }
}
