package org.esimdesk.users.openid;

/**
 * An institution's sign-in service.
 *
 * @param id its registration's name in the settings
 */
public record Provider(String id, String name, String issuer) {}
