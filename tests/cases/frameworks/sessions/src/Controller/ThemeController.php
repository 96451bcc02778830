<?php
namespace App\Controller;

use Symfony\Component\HttpFoundation\Request;
use Symfony\Component\HttpFoundation\Response;

class ThemeController {
    public function choose(Request $request) {
        $request->getSession()->set('theme', $request->query->get('theme'));
        $request->getSession()->set('chosen_at', time());
    }
    public function theme(Request $request) {
        return new Response($request->getSession()->get('theme')); // expect: xss
    }
    public function since(Request $request) {
        return new Response($request->getSession()->get('chosen_at'));
    }
}
