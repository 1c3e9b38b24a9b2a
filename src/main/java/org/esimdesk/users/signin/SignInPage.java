package org.esimdesk.users.signin;

import jakarta.servlet.http.HttpServletRequest;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.users.accounts.Accounts;
import org.esimdesk.users.openid.Providers;
import org.esimdesk.web.forms.SavedForm;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
class SignInPage {

    private final ObjectProvider<PublicAccounts> publicAccounts;
    private final Accounts accounts;
    private final Providers providers;

    SignInPage(ObjectProvider<PublicAccounts> publicAccounts, Accounts accounts, Providers providers) {
        this.publicAccounts = publicAccounts;
        this.accounts = accounts;
        this.providers = providers;
    }

    @GetMapping("/login")
    ModelAndView show(HttpServletRequest request) {
        return new ModelAndView("users/login")
                .addObject(
                        "kept", SignInFlow.kept(request).map(SavedForm::carried).orElse(null))
                .addObject("providers", providers.all())
                .addObject("notSetUp", accounts.none())
                .addObject("publicAccounts", publicAccounts.getIfAvailable());
    }

    @PostMapping(SignInFlow.AGAIN)
    ModelAndView again(HttpServletRequest request) {
        ModelAndView page = show(request).addObject("username", request.getParameter("username"));

        if (request.getAttribute(SignInFlow.REFUSAL) instanceof Refusal refusal) {
            page.addObject("refusal", refusal.phrase());
            page.setStatus(HttpStatus.valueOf(refusal.kind().status()));
        }
        return page;
    }
}
