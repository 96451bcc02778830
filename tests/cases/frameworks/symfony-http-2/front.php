<?php
use Symfony\Component\HttpFoundation\JsonResponse;
use Symfony\Component\HttpFoundation\RedirectResponse;
use Symfony\Component\HttpFoundation\Request;
use Symfony\Component\HttpFoundation\Response;

$request = Request::createFromGlobals();
$response = new Response();

if ($request->isMethod('POST')) {
    $response->setContent('<p>Saved ' . $request->request->all()['title'] . '</p>'); // expect: xss
} elseif ($request->query->has('agent')) {
    $response->setContent('<p>' . $request->headers->get('User-Agent') . '</p>'); // expect: xss
} elseif ($request->query->has('json')) {
    $response = new JsonResponse(['title' => $request->get('title')]);
} elseif ($request->query->has('back')) {
    $response = new RedirectResponse($request->query->get('back')); // expect: open-redirect
} else {
    $response->setContent('<p>Section ' . $request->query->getAlnum('section') . '</p>');
}
$response->send();
