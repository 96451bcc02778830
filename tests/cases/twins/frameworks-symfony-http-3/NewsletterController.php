<?php
namespace App\Controller;

use Symfony\Bundle\FrameworkBundle\Controller\AbstractController;
use Symfony\Component\HttpFoundation\{JsonResponse, RedirectResponse, Request, Response};
use Symfony\Component\Routing\Attribute\Route;

final class NewsletterController extends AbstractController
{
    #[Route('/newsletter/leave', methods: ['POST'])]
    public function leave(Request $http): Response
    {
        $reason = $http->request->get('reason');
        if ($http->isXmlHttpRequest()) {
            return new JsonResponse(['reason' => $reason]);
        }
        if ($http->request->getBoolean('short')) {
            return (new Response())->setContent('<p>' . $http->request->getAlnum('reason') . '</p>');
        }
        return (new Response())->setContent("<p>$reason</p>"); // expect: xss
    }

    #[Route('/newsletter/back')]
    public function back(Request $http): Response
    {
        if ($http->query->has('to')) {
            return new RedirectResponse($http->query->get('to')); // expect: open-redirect
        }
        return $this->redirectToRoute('home', ['from' => $http->query->get('from')]);
    }
}
