<?php
namespace App\Controller;

use Symfony\Bundle\FrameworkBundle\Controller\AbstractController;
use Symfony\Component\HttpFoundation\Request;
use Symfony\Component\HttpFoundation\Response;
use Symfony\Component\Routing\Attribute\Route;
use Symfony\Component\String\Slugger\SluggerInterface;
use function Symfony\Component\String\u;

#[Route('/seeds')]
class SeedController extends AbstractController
{
    #[Route('/packet')]
    public function packet(Request $request): Response
    {
        $q = $request->query;
        return new Response('<p>' . $q->getAlnum('code') . $q->getDigits('lot') . $q->getAlpha('zone') . $q->getInt('n') . '</p>');
    }

    #[Route('/variety')]
    public function variety(Request $request): Response
    {
        return new Response('<p>' . u($request->query->getString('name'))->trim()->truncate(200) . '</p>'); // expect: xss
    }

    #[Route('/anchor')]
    public function anchor(Request $request, SluggerInterface $slugger): Response
    {
        return new Response('<p>' . $slugger->slug($request->query->getString('name'))->lower() . '</p>');
    }

    #[Route('/note', methods: ['POST'])]
    public function note(Request $request): Response
    {
        $response = new Response();
        $response->setContent('<p>' . $request->getPayload()->get('note') . '</p>'); // expect: xss
        return $response;
    }

    #[Route('/plain')]
    public function plain(Request $request): Response
    {
        return new Response($request->query->get('name'), 200, ['Content-Type' => 'text/plain']);
    }
}
